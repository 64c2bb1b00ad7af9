<ui>
  <menubar name="MenuBar">
    <menu action="File">
      <menuitem action="Quit"/>
    </menu>
    <menu action="Edit"/>
    <menu action="Help">
      <menuitem action="About"/>
    </menu>
  </menubar>
  <toolbar name="ToolBar">
    <toolitem action="Quit"/>
  </toolbar>
</ui>
