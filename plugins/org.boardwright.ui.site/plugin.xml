<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.boardwright.ui.site.boards" name="Boards" category="org.boardwright.ui.views"
        class="org.boardwright.ui.site.views.BoardsView" icon="platform:/plugin/org.boardwright.ui/icons/board.svg"/>
    <view id="org.boardwright.ui.site.trace" name="Wire Trace" category="org.boardwright.ui.views"
        class="org.boardwright.ui.site.views.TraceView" icon="platform:/plugin/org.boardwright.ui/icons/console.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.boardwright.ui.site.monitor" name="Monitor"
        class="org.boardwright.ui.site.monitor.MonitorTab" icon="platform:/plugin/org.boardwright.ui/icons/monitor.svg"/>
    <editor id="org.boardwright.ui.site.overview" name="Site Overview"
        class="org.boardwright.ui.site.overview.OverviewTab" icon="platform:/plugin/org.boardwright.ui/icons/bus.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.boardwright.ui.perspective">
      <view id="org.boardwright.ui.site.boards" relative="org.boardwright.ui.projectTree" relationship="bottom" ratio="0.45"/>
      <view id="org.boardwright.ui.site.trace" relative="org.boardwright.ui.problems" relationship="stack"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.boardwright.ui.site.download" name="Download" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:DOWNLOAD"/>
    <command id="org.boardwright.ui.site.steps" name="Steps by Hand" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:STEPS"/>
    <command id="org.boardwright.ui.site.replace" name="Replace Board" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:REPLACE"/>
    <command id="org.boardwright.ui.site.monitor" name="Monitor" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:MONITOR"/>
    <command id="org.boardwright.ui.site.loopCheck" name="Loop Checks" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:LOOP_CHECK"/>
    <command id="org.boardwright.ui.site.tools" name="Board Tools" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:TOOLS"/>
    <command id="org.boardwright.ui.site.scan" name="Scan and Import" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:SCAN"/>
    <command id="org.boardwright.ui.site.checkLine" name="Check Line" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:CHECK_LINE"/>
    <command id="org.boardwright.ui.site.ports" name="Ports" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:PORTS"/>
    <command id="org.boardwright.ui.site.history" name="History and Backups" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:HISTORY"/>
    <command id="org.boardwright.ui.site.compare" name="Compare with Last Commit" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:COMPARE"/>
    <command id="org.boardwright.ui.site.commit" name="Commit" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:COMMIT"/>
    <command id="org.boardwright.ui.site.commits" name="Earlier Commits" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:COMMITS"/>
    <command id="org.boardwright.ui.site.overview" name="Site Overview" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:OVERVIEW"/>
    <command id="org.boardwright.ui.site.sheet" name="Commissioning Sheet" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.site.views.SiteHandler:SHEET"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.boardwright.ui.site.download" icon="platform:/plugin/org.boardwright.ui/icons/download.svg"/>
    <image commandId="org.boardwright.ui.site.steps" icon="platform:/plugin/org.boardwright.ui/icons/hand.svg"/>
    <image commandId="org.boardwright.ui.site.replace" icon="platform:/plugin/org.boardwright.ui/icons/new_board.svg"/>
    <image commandId="org.boardwright.ui.site.monitor" icon="platform:/plugin/org.boardwright.ui/icons/monitor.svg"/>
    <image commandId="org.boardwright.ui.site.loopCheck" icon="platform:/plugin/org.boardwright.ui/icons/signal.svg"/>
    <image commandId="org.boardwright.ui.site.tools" icon="platform:/plugin/org.boardwright.ui/icons/tools.svg"/>
    <image commandId="org.boardwright.ui.site.scan" icon="platform:/plugin/org.boardwright.ui/icons/scan.svg"/>
    <image commandId="org.boardwright.ui.site.ports" icon="platform:/plugin/org.boardwright.ui/icons/bus.svg"/>
    <image commandId="org.boardwright.ui.site.history" icon="platform:/plugin/org.boardwright.ui/icons/history.svg"/>
    <image commandId="org.boardwright.ui.site.compare" icon="platform:/plugin/org.boardwright.ui/icons/compare.svg"/>
    <image commandId="org.boardwright.ui.site.commit" icon="platform:/plugin/org.boardwright.ui/icons/commit.svg"/>
    <image commandId="org.boardwright.ui.site.overview" icon="platform:/plugin/org.boardwright.ui/icons/bus.svg"/>
    <image commandId="org.boardwright.ui.site.sheet" icon="platform:/plugin/org.boardwright.ui/icons/sheet.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.boardwright.ui.site.download" sequence="F8" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.monitor" sequence="F9" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.loopCheck" sequence="M1+F9" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.tools" sequence="M2+F9" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.scan" sequence="M2+F8" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.overview" sequence="F6" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.commit" sequence="M1+M2+C" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.site.compare" sequence="M1+M2+D" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.boardwright.ui.project.LiveProject" class="org.boardwright.ui.site.online.OnlineAdapters">
      <adapter type="org.boardwright.ui.forms.OnlineBoard$Connector"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.boardwright.ui.menu.boards?endof=download">
      <command commandId="org.boardwright.ui.site.download" label="Download…" mnemonic="D"/>
      <command commandId="org.boardwright.ui.site.steps" label="Steps by Hand…" mnemonic="H"/>
      <command commandId="org.boardwright.ui.site.replace" label="Replace Board…" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.boardwright.ui.menu.boards?endof=watch">
      <command commandId="org.boardwright.ui.site.overview" mnemonic="v"/>
      <command commandId="org.boardwright.ui.site.monitor" label="Monitor" mnemonic="M"/>
      <command commandId="org.boardwright.ui.site.loopCheck" label="Loop Checks…" mnemonic="k"/>
      <command commandId="org.boardwright.ui.site.tools" label="Board Tools…" mnemonic="T"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.boardwright.ui.menu.boards?endof=tools">
      <command commandId="org.boardwright.ui.site.scan" label="Scan and Import…" mnemonic="S"/>
      <command commandId="org.boardwright.ui.site.checkLine" label="Check Line…" mnemonic="L"/>
      <command commandId="org.boardwright.ui.site.ports" label="Ports…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.boardwright.ui.menu.boards?endof=review">
      <command commandId="org.boardwright.ui.site.history" label="History and Backups…" mnemonic="i"/>
      <command commandId="org.boardwright.ui.site.sheet" label="Commissioning Sheet…" mnemonic="o"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.boardwright.ui.menu.boards">
      <menu id="org.boardwright.ui.menu.git" label="Git" mnemonic="G">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
        <command commandId="org.boardwright.ui.site.commit" label="Commit…" mnemonic="C"/>
        <command commandId="org.boardwright.ui.site.commits" label="Earlier Commits…" mnemonic="E"/>
        <command commandId="org.boardwright.ui.site.compare" mnemonic="L"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.boardwright.ui.toolbar?endof=site">
      <command commandId="org.boardwright.ui.site.download" mode="FORCE_TEXT" tooltip="Plan and download the settings">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.boardwright.ui.site.monitor" mode="FORCE_TEXT" tooltip="Watch live values">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.boardwright.ui.site.scan" label="Scan" mode="FORCE_TEXT" tooltip="Find the boards on a port and import them">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.boardwright.ui.site.overview" label="Overview" mode="FORCE_TEXT" tooltip="See all buses and boards, and what is open">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
      </command>
      <command commandId="org.boardwright.ui.site.commit" label="Commit" mode="FORCE_TEXT" tooltip="Commit the changes, with records and backups">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.boardwright.ui.projectTree?endof=site">
      <command commandId="org.boardwright.ui.site.download" label="Download…"/>
      <command commandId="org.boardwright.ui.site.monitor"/>
      <command commandId="org.boardwright.ui.site.overview"/>
      <command commandId="org.boardwright.ui.site.commit" label="Commit…"/>
      <command commandId="org.boardwright.ui.site.commits" label="Earlier Commits…"/>
      <command commandId="org.boardwright.ui.site.compare"/>
    </menuContribution>
  </extension>
</plugin>
