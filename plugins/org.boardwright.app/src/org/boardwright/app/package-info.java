/** The stand-alone product: its start, its window and its menus. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.app;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
