<ui>
  <menubar name="MenuBar">
    <menu action="Edit">
      <placeholder name="Search">
        <menuitem action="Find"/>
        <menuitem action="FindNext"/>
        <menuitem action="FindPrevious"/>
        <menuitem action="Replace"/>
        <separator/>
      </placeholder>
    </menu>
  </menubar>

  <accelerator name="FindNextToo" action="FindNext" key="F3"/>
  <accelerator name="FindPreviousToo" action="FindPrevious" key="&lt;shift&gt;F3"/>
  <accelerator action="CloseSearch"/>
</ui>
