/** Tables of any kind in CSV and xlsx files: their cells, their header, and which column holds what. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.tables;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
