<layout direction="vertical">
  <styles>
    #header { fg: cyan; weight: bold; }
    #footer { weight: dim; }
  </styles>
  <p id="header" constraint="3" border="all" align="center">My app</p>
  <layout direction="horizontal" constraint="3min">
    <block title=" Pages " border="all" constraint="18">
      <list id="page">
        <item>Home</item>
        <item>Notes</item>
        <item>Settings</item>
      </list>
    </block>
    <block title=" {{page}} " border="all">
      <p constraint="3">This is the {{page}} page. Change layout.xml and app.js to make it yours.</p>
      <button action="ask_quit">Quit</button>
    </block>
  </layout>
  <p id="footer" constraint="1">Up and Down choose, Tab moves, q quits.</p>
  <dialog id="quit" show="quitting" buttons="Yes|Cancel">
    <p align="center">Do you want to quit?</p>
  </dialog>
</layout>
