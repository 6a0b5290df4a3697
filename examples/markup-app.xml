<layout direction="horizontal">
  <block title=" Tea timer " border="all" constraint="40">
    <slider id="minutes" min="1" max="9" value="3">Minutes</slider>
    <checkbox id="milk">Milk</checkbox>
    <p constraint="3">Cups brewed: {{cups}}</p>
    <button action="brew">Brew for {{minutes}} min</button>
    <button action="quit">Quit</button>
  </block>
  <sprite src="earl"/>
  <dialog id="ready" show="ready" title="Ready" buttons="Thanks">
    <p>Cup number {{cups}} is poured.</p>
  </dialog>
</layout>
