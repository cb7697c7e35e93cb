package org.boardwright.app;

import org.boardwright.ui.kit.Icons;
import org.boardwright.ui.kit.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Says what a fault report needs: the version, the Java and where the log is. */
public final class About extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Version version = FrameworkUtil.getBundle(About.class).getVersion();
        String text = String.join(
                "\n",
                Application.NAME + " " + new Version(version.getMajor(), version.getMinor(), version.getMicro()),
                "",
                "Describes, checks and downloads the configurations of serial I/O boards.",
                "",
                "Built on Eclipse, EMF and Xtext. The licences of these and of the other libraries are in the package's notices folder.",
                "",
                "Java " + Runtime.version() + " on " + System.getProperty("os.name"),
                "Log: " + Platform.getLogFileLocation().toOSString());
        new MessageDialog(
                Ui.shell(), "About " + Application.NAME, null, Ui.plain(text), MessageDialog.NONE, 0, "Close") {
            @Override
            public Image getImage() {
                return Icons.LOGO.image();
            }
        }.open();
        return null;
    }
}
