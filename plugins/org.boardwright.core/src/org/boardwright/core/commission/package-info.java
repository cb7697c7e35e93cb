/** A visit to the boards: phases of plan and download, restoring a backup, importing a board, and the last results. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.core.commission;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
