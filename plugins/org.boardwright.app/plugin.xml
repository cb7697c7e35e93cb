<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.boardwright.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Boardwright" application="org.boardwright.app.application">
      <property name="appName" value="Boardwright"/>
      <property name="windowImages" value="icons/window16.svg,icons/window.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- An activity that is never enabled hides what the platform's bundles would add to the menus. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.boardwright.app.platform" name="The platform's own tools"/>
    <activityPatternBinding activityId="org.boardwright.app.platform"
        pattern="org\.eclipse\.(ui\.(ide|editors|navigator)|team|ltk|compare|debug)[^/]*/.*"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.boardwright.app.toggleTheme" name="Switch Between Light and Dark…" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.app.Theme"/>
    <command id="org.boardwright.app.shortcuts" name="Keyboard Shortcuts" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.app.Shortcuts"/>
    <command id="org.boardwright.app.manual" name="Manual" defaultHandler="org.boardwright.ui.help.Help"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.boardwright.app.About">
      <activeWhen><with variable="activeContexts"><iterate operator="or"><equals value="org.boardwright.ui.context"/></iterate></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=start">
      <command commandId="org.boardwright.ui.newProject" label="New Project…" mnemonic="N"/>
      <command commandId="org.boardwright.ui.newBoard" label="New Board…" mnemonic="B"/>
      <separator name="open" visible="true"/>
      <command commandId="org.boardwright.ui.openFolder" label="Open Folder…" mnemonic="O"/>
      <command commandId="org.boardwright.ui.openFile" label="Open File…" mnemonic="F"/>
      <menu id="org.boardwright.app.recent" label="Open Recent" mnemonic="R">
        <dynamic id="org.boardwright.app.recentProjects" class="org.boardwright.ui.start.RecentProjects"/>
        <separator name="example" visible="true"/>
        <command commandId="org.boardwright.ui.openExample" mnemonic="E"/>
      </menu>
      <command commandId="org.boardwright.ui.closeProject" mnemonic="P"/>
      <separator name="tables" visible="true"/>
      <command commandId="org.boardwright.ui.importIoList" label="Import I/O List…" mnemonic="I"/>
      <command commandId="org.boardwright.ui.exportIoList" label="Export I/O List…"/>
      <command commandId="org.boardwright.ui.importRegisterTable" label="Import Register Table…" mnemonic="g"/>
    </menuContribution>
    <!-- Under its usual id, Select All would draw the platform's selection modes after it. -->
    <menuContribution locationURI="menu:edit?after=select">
      <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=search">
      <command commandId="org.eclipse.ui.edit.findNext" mnemonic="N"/>
      <command commandId="org.eclipse.ui.edit.findPrevious" mnemonic="v"/>
    </menuContribution>
    <menuContribution locationURI="menu:window">
      <dynamic id="org.boardwright.app.views" class="org.boardwright.app.ViewMenu"/>
      <separator name="looks" visible="true"/>
      <command commandId="org.boardwright.app.toggleTheme" mnemonic="D"/>
      <command commandId="org.eclipse.ui.edit.text.zoomIn" label="Larger Text" mnemonic="L"/>
      <command commandId="org.eclipse.ui.edit.text.zoomOut" label="Smaller Text" mnemonic="S"/>
      <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise Editor or View" mnemonic="M"/>
      <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:help">
      <command commandId="org.boardwright.app.manual" mnemonic="M"/>
      <command commandId="org.boardwright.ui.welcome" mnemonic="W"/>
      <command commandId="org.boardwright.app.shortcuts" mnemonic="K"/>
      <separator name="about" visible="true"/>
      <command id="about" commandId="org.eclipse.ui.help.aboutAction" label="About Boardwright" mnemonic="A"/>
    </menuContribution>
  </extension>
</plugin>
