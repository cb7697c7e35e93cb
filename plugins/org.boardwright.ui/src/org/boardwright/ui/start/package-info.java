/** From an empty window to an open project: the welcome, the example, and opening folders and files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.ui.start;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
