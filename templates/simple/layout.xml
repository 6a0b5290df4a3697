<layout direction="vertical">
  <styles>
    #count { fg: cyan; weight: bold; }
  </styles>
  <block title=" Counter " border="all">
    <p id="count" constraint="2">Pressed {{count}} times.</p>
    <button action="add">Add one</button>
    <button action="ask_reset">Start over</button>
    <button action="quit">Quit</button>
    <p styles="weight: dim">Tab moves, Enter presses, Esc quits.</p>
  </block>
  <dialog id="reset" show="resetting" buttons="Yes|Cancel">
    <p align="center">Go back to zero?</p>
  </dialog>
</layout>
