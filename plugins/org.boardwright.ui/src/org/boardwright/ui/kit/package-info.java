/** What every part of the workbench shares: icons, colours and small helpers for SWT. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.ui.kit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
