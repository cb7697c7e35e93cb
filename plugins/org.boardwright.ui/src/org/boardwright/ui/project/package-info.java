/** Keeps the open projects' snapshots in step with the editors and the disk, and their problems in the Problems view. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.ui.project;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
