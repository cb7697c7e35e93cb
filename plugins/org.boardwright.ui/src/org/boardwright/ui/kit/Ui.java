package org.boardwright.ui.kit;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Short ways to the workbench. */
public final class Ui {
    /** The context in which our key bindings hold. */
    public static final String KEYS = "org.boardwright.ui.context";

    private Ui() {}

    /** From any thread: runs the action on the UI thread, unless the owner is gone by then. */
    public static void later(Widget owner, Runnable action) {
        later(() -> {
            if (!owner.isDisposed()) {
                action.run();
            }
        });
    }

    /** From any thread: runs the action on the UI thread, unless the workbench has closed. */
    public static void later(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        try {
            display.asyncExec(action);
        } catch (SWTException failure) {
            if (!display.isDisposed()) {
                throw failure;
            }
        }
    }

    /** Runs the action whenever the user comes back to the owner's window, for as long as the owner lives. */
    public static void onReturn(Control owner, Runnable action) {
        Listener returning = event -> action.run();
        Shell window = owner.getShell();
        window.addListener(SWT.Activate, returning);
        owner.addListener(SWT.Dispose, event -> window.removeListener(SWT.Activate, returning));
    }

    /** Labels, buttons and menus take {@code &} for a mnemonic. */
    public static String plain(String text) {
        return text.replace("&", "&&");
    }

    /** Keeps the theme's style sheet off a control that paints itself, so that it has its parent's background. */
    public static <T extends Control> T unstyled(T control) {
        Runnable blend = () -> control.setBackground(control.getParent().getBackground());
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        later(control, blend);
        Palette.onChange(control, () -> later(control, blend));
        return control;
    }

    /** The label is shown as it stands. */
    public static IAction action(String label, Runnable work) {
        // An action takes what follows the last @ for its key, so one is added.
        return new Action(plain(label) + "@") {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** The parent for a dialog. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
        return (window == null ? workbench.getWorkbenchWindows()[0] : window).getActivePage();
    }

    public static void error(String title, String message) {
        MessageDialog.openError(shell(), title, plain(message));
    }

    /** Asks before something moves or is lost. Enter and Escape both decline. */
    public static boolean confirm(Shell parent, String title, String question, String yes) {
        return confirm(parent, title, question, yes, "Cancel");
    }

    public static boolean confirm(Shell parent, String title, String question, String yes, String no) {
        return new MessageDialog(parent, title, null, plain(question), MessageDialog.WARNING, 1, yes, no).open() == 0;
    }

    public static void run(String commandId) {
        try {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException failure) {
            log("The command " + commandId + " failed", failure);
        }
    }

    /** For faults of the program. What the user can mend belongs in {@link #error}. */
    public static void log(String message, Throwable failure) {
        ILog.of(Ui.class).error(message, failure);
    }
}
