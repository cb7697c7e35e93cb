<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.boardwright.ui.perspective" name="Boardwright" class="org.boardwright.ui.Perspective" icon="icons/board.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.boardwright.ui.views" name="Boardwright"/>
    <view id="org.boardwright.ui.projectTree" name="Project" category="org.boardwright.ui.views"
        class="org.boardwright.ui.tree.ProjectTree" icon="icons/folder.svg"/>
    <view id="org.boardwright.ui.problems" name="Problems" category="org.boardwright.ui.views"
        class="org.boardwright.ui.problems.ProblemsView" icon="icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.boardwright.ui.newProjectWizard" name="Boardwright Project" icon="icons/board.svg"
        class="org.boardwright.ui.start.NewProjectWizard" finalPerspective="org.boardwright.ui.perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.boardwright.ui.editor" name="Boardwright Editor" extensions="boards" default="true" icon="icons/file.svg"
        class="org.boardwright.ui.editor.BoardsEditor" contributorClass="org.boardwright.ui.editor.EditorActions"
        matchingStrategy="org.boardwright.ui.editor.SameFile"/>
    <editor id="org.boardwright.ui.welcome" name="Welcome" class="org.boardwright.ui.start.Welcome" icon="icons/board.svg"/>
  </extension>
  <extension id="problem" name="Boardwright" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.boardwright.ui.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.boardwright.ui.occurrence" label="Occurrences in Board Files"
        colorPreferenceKey="boardwrightOccurrenceColor" colorPreferenceValue="130,150,175"
        textPreferenceKey="boardwrightOccurrenceInText" textPreferenceValue="true"
        textStylePreferenceKey="boardwrightOccurrenceStyle" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="boardwrightOccurrenceInOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="boardwrightOccurrenceInRuler" verticalRulerPreferenceValue="false"
        contributesToHeader="false" presentationLayer="3"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.boardwright.ui.message" name="Description" class="org.boardwright.ui.problems.ProblemColumn:MESSAGE"/>
    <markerField id="org.boardwright.ui.file" name="File" class="org.boardwright.ui.problems.ProblemColumn:FILE"/>
    <markerField id="org.boardwright.ui.line" name="Line" class="org.boardwright.ui.problems.ProblemColumn:LINE"/>
    <markerField id="org.boardwright.ui.code" name="Code" class="org.boardwright.ui.problems.ProblemColumn:CODE"/>
    <markerContentGenerator id="org.boardwright.ui.problems" name="Boardwright Problems">
      <markerTypeReference id="org.boardwright.ui.problem"/>
      <markerFieldReference id="org.boardwright.ui.message"/>
      <markerFieldReference id="org.boardwright.ui.file"/>
      <markerFieldReference id="org.boardwright.ui.line"/>
      <markerFieldReference id="org.boardwright.ui.code"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.boardwright.ui.problem" class="org.boardwright.ui.problems.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.boardwright.ui.context" name="In Boardwright" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.boardwright.ui.sourceContext" name="Editing Board Files" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.boardwright.ui.commands" name="Boardwright"/>
    <command id="org.boardwright.ui.newProject" name="New Project" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:NEW_PROJECT"/>
    <command id="org.boardwright.ui.newBoard" name="New Board" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:NEW_BOARD"/>
    <command id="org.boardwright.ui.openFolder" name="Open Folder" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:OPEN_FOLDER"/>
    <command id="org.boardwright.ui.openFile" name="Open File" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:OPEN_FILE"/>
    <command id="org.boardwright.ui.openExample" name="Open the Example" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:OPEN_EXAMPLE"/>
    <command id="org.boardwright.ui.showFolder" name="Show in File Manager" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:SHOW_FOLDER"/>
    <command id="org.boardwright.ui.closeProject" name="Close Project" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:CLOSE_PROJECT"/>
    <command id="org.boardwright.ui.welcome" name="Welcome" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.start.StartHandler:WELCOME"/>
    <command id="org.boardwright.ui.importIoList" name="Import I/O List" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.tables.TableHandler"/>
    <command id="org.boardwright.ui.exportIoList" name="Export I/O List" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.tables.TableHandler"/>
    <command id="org.boardwright.ui.importRegisterTable" name="Import Register Table" categoryId="org.boardwright.ui.commands"
        defaultHandler="org.boardwright.ui.tables.TableHandler"/>
    <command id="org.boardwright.ui.switchTab" name="Switch Between Form and Source" categoryId="org.boardwright.ui.commands"/>
    <command id="org.boardwright.ui.toggleComment" name="Toggle Comment" categoryId="org.boardwright.ui.commands"/>
    <command id="org.boardwright.ui.format" name="Format" categoryId="org.boardwright.ui.commands"/>
    <command id="org.boardwright.ui.definition" name="Go to Definition" categoryId="org.boardwright.ui.commands"/>
    <command id="org.boardwright.ui.references" name="Find References" categoryId="org.boardwright.ui.commands"/>
    <command id="org.boardwright.ui.rename" name="Rename" categoryId="org.boardwright.ui.commands"/>
    <command id="org.boardwright.ui.quickOutline" name="Quick Outline" categoryId="org.boardwright.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.boardwright.ui.switchTab" class="org.boardwright.ui.editor.SwitchTab">
      <activeWhen><with variable="activeEditorId"><equals value="org.boardwright.ui.editor"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.boardwright.ui.newBoard" icon="icons/new_board.svg"/>
    <image commandId="org.boardwright.ui.openFolder" icon="icons/folder.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.boardwright.ui.newBoard" sequence="M1+N" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.newProject" sequence="M1+M2+N" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.openFolder" sequence="M1+M2+O" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.switchTab" sequence="F4" contextId="org.boardwright.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.toggleComment" sequence="M1+/" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.toggleComment" sequence="M1+7" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.format" sequence="M1+M2+F" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.definition" sequence="F3" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.references" sequence="M1+M2+G" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.rename" sequence="M2+M3+R" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.boardwright.ui.quickOutline" sequence="M1+O" contextId="org.boardwright.ui.sourceContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.boardwright.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.boardwright.ui.perspective"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.boardwright.ui.menu.source" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
        <command commandId="org.boardwright.ui.switchTab" mnemonic="S"/>
        <separator name="write" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="C"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
        <command commandId="org.boardwright.ui.toggleComment" mnemonic="T"/>
        <command commandId="org.boardwright.ui.format" mnemonic="F"/>
        <command commandId="org.boardwright.ui.rename" label="Rename…" mnemonic="R"/>
        <separator name="navigate" visible="true"/>
        <command commandId="org.boardwright.ui.definition" mnemonic="D"/>
        <command commandId="org.boardwright.ui.references" mnemonic="e"/>
        <command commandId="org.boardwright.ui.quickOutline" mnemonic="O"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line…" mnemonic="L"/>
        <command commandId="org.eclipse.ui.navigate.next" label="Next Problem" mnemonic="N"/>
        <command commandId="org.eclipse.ui.navigate.previous" label="Previous Problem" mnemonic="P"/>
      </menu>
      <menu id="org.boardwright.ui.menu.boards" label="Boards" mnemonic="B">
        <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
        <command commandId="org.boardwright.ui.newBoard" label="New Board…" mnemonic="N"/>
        <separator name="download" visible="true"/>
        <separator name="watch" visible="true"/>
        <separator name="tools" visible="true"/>
        <separator name="review" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.boardwright.ui.toolbar" label="Boardwright">
        <!-- The platform ignores a condition on the toolbar itself, so each item has one. -->
        <command commandId="org.boardwright.ui.openFolder" tooltip="Open Folder">
          <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg">
          <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
        </command>
        <command commandId="org.boardwright.ui.newBoard" mode="FORCE_TEXT" tooltip="Add a board to the project">
          <visibleWhen><reference definitionId="org.boardwright.ui.inPerspective"/></visibleWhen>
        </command>
        <separator name="site" visible="true"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.boardwright.ui.source?endof=source">
      <command commandId="org.boardwright.ui.definition"/>
      <command commandId="org.boardwright.ui.references"/>
      <command commandId="org.boardwright.ui.rename" label="Rename…"/>
      <separator name="write" visible="true"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
      <command commandId="org.boardwright.ui.toggleComment"/>
      <command commandId="org.boardwright.ui.format"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.boardwright.ui.projectTree">
      <command commandId="org.boardwright.ui.newBoard" label="New Board…"/>
      <separator name="site" visible="true"/>
      <separator name="project" visible="true"/>
      <command commandId="org.boardwright.ui.showFolder"/>
      <command commandId="org.boardwright.ui.closeProject"/>
    </menuContribution>
  </extension>
</plugin>
