package org.boardwright.ui.kit;

import java.util.concurrent.atomic.AtomicBoolean;
import org.boardwright.model.MemoryShortage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.eclipse.ui.statushandlers.WorkbenchErrorHandler;

/** Hears of every failure of a job or of the UI thread, and tells running out of memory from a defect. */
@NonNullByDefault({})
public final class FailureHandler extends WorkbenchErrorHandler {
    /** Many jobs may fail at once, and one dialog is enough. */
    private final AtomicBoolean telling = new AtomicBoolean();

    @Override
    public void handle(StatusAdapter adapter, int style) {
        Throwable failure = adapter.getStatus().getException();
        if (failure == null || !MemoryShortage.caused(failure)) {
            super.handle(adapter, style);
        } else if (telling.compareAndSet(false, true)) {
            Ui.later(() -> {
                try {
                    Ui.error("Out of Memory", MemoryShortage.MESSAGE + ".\n\nSave your files first.");
                } finally {
                    telling.set(false);
                }
            });
        }
    }
}
