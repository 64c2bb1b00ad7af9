<ui>
  <menubar name="MenuBar">
    <menu action="File">
      <menuitem action="New"/>
      <menuitem action="Open"/>
      <separator/>
      <menuitem action="Save"/>
      <menuitem action="SaveAs"/>
      <separator/>
      <placeholder name="Recent"/>
      <separator/>
      <menuitem action="Quit"/>
    </menu>
    <menu action="Edit">
      <menuitem action="Undo"/>
      <menuitem action="Redo"/>
      <separator/>
      <menuitem action="Cut"/>
      <menuitem action="Copy"/>
      <menuitem action="Paste"/>
      <menuitem action="Clear"/>
      <separator/>
      <placeholder name="Search"/>
      <menuitem action="Preferences"/>
    </menu>
    <menu action="Help">
      <menuitem action="About"/>
    </menu>
  </menubar>

  <toolbar name="ToolBar">
    <toolitem action="New"/>
    <toolitem action="Open"/>
    <toolitem action="Save"/>
    <separator/>
    <toolitem action="Undo"/>
    <toolitem action="Redo"/>
    <separator/>
    <toolitem action="Cut"/>
    <toolitem action="Copy"/>
    <toolitem action="Paste"/>
  </toolbar>

  <popup name="ContextMenu">
    <menuitem action="Undo"/>
    <menuitem action="Redo"/>
    <separator/>
    <menuitem action="Cut"/>
    <menuitem action="Copy"/>
    <menuitem action="Paste"/>
    <menuitem action="Clear"/>
  </popup>

  <accelerator name="RedoToo" action="Redo" key="&lt;control&gt;Y"/>
</ui>
