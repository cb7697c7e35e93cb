package org.boardwright.app;

import java.util.List;
import java.util.stream.Stream;
import org.boardwright.ui.kit.Palette;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.TriggerSequence;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Lists the keys that matter here. The platform's own list is full of commands that Boardwright leaves out. */
public final class Shortcuts extends AbstractHandler {
    private static final String TITLE = "Keyboard Shortcuts";

    private record Key(String label, String command) {}

    private static final List<Key> ANYWHERE = List.of(
            new Key("New project", "org.boardwright.ui.newProject"),
            new Key("New board", "org.boardwright.ui.newBoard"),
            new Key("Open folder", "org.boardwright.ui.openFolder"),
            new Key("Save", IWorkbenchCommandConstants.FILE_SAVE),
            new Key("Download", "org.boardwright.ui.site.download"),
            new Key("Scan and import", "org.boardwright.ui.site.scan"),
            new Key("Monitor", "org.boardwright.ui.site.monitor"),
            new Key("Board tools", "org.boardwright.ui.site.tools"),
            new Key("Compare with last commit", "org.boardwright.ui.site.compare"),
            new Key("Switch between Form and Source", "org.boardwright.ui.switchTab"),
            new Key("Go to the editor", IWorkbenchCommandConstants.WINDOW_ACTIVATE_EDITOR),
            new Key("Go to the next view", IWorkbenchCommandConstants.WINDOW_NEXT_VIEW),
            new Key("Maximise the editor or view", IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR));
    private static final List<Key> IN_SOURCE = List.of(
            new Key("Complete", IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST),
            new Key("Quick fix", "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"),
            new Key("Explain this word", "org.eclipse.ui.edit.text.showInformation"),
            new Key("Go to definition", "org.boardwright.ui.definition"),
            new Key("Find references", "org.boardwright.ui.references"),
            new Key("Rename", "org.boardwright.ui.rename"),
            new Key("Quick outline", "org.boardwright.ui.quickOutline"),
            new Key("Next problem", IWorkbenchCommandConstants.NAVIGATE_NEXT),
            new Key("Previous problem", IWorkbenchCommandConstants.NAVIGATE_PREVIOUS),
            new Key("Toggle comment", "org.boardwright.ui.toggleComment"),
            new Key("Format", "org.boardwright.ui.format"),
            new Key("Find and replace", IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE),
            new Key("Go to line", "org.eclipse.ui.edit.text.goto.line"));

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        new MessageDialog(Ui.shell(), TITLE, null, null, MessageDialog.NONE, 0, "Close") {
            @Override
            @NonNullByDefault({})
            protected Control createCustomArea(Composite parent) {
                Composite halves = new Composite(parent, SWT.NONE);
                GridLayoutFactory.fillDefaults()
                        .numColumns(2)
                        .extendedMargins(12, 12, 0, 12)
                        .spacing(48, 0)
                        .applyTo(halves);
                list(halves, "Anywhere", ANYWHERE);
                list(halves, "On the Source tab", IN_SOURCE);
                return halves;
            }
        }.open();
        return null;
    }

    private static void list(Composite parent, String title, List<Key> keys) {
        Composite list = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 6).applyTo(list);
        Label heading = WidgetFactory.label(SWT.NONE)
                .text(title)
                .font(JFaceResources.getBannerFont())
                .create(list);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
        for (Key key : keys) {
            WidgetFactory.label(SWT.NONE).text(key.label()).create(list);
            Palette.ACCENT.foreground(
                    WidgetFactory.label(SWT.NONE).text(strokes(key.command())).create(list));
        }
    }

    /** Not only the active bindings: the Source tab's are not, while another part has the focus. */
    private static String strokes(String command) {
        IBindingService service = PlatformUI.getWorkbench().getService(IBindingService.class);
        return Stream.of(service.getBindings())
                .filter(binding -> binding.getParameterizedCommand() != null
                        && binding.getParameterizedCommand().getId().equals(command))
                .filter(binding ->
                        binding.getSchemeId().equals(service.getActiveScheme().getId()))
                .filter(binding -> binding.getLocale() == null
                        && (binding.getPlatform() == null
                                || binding.getPlatform().equals(service.getPlatform())))
                .map(Binding::getTriggerSequence)
                .map(TriggerSequence::format)
                .sorted()
                .findFirst()
                .orElse("none");
    }
}
