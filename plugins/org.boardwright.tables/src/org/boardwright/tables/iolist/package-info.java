/** I/O lists as spreadsheets hold them: export, and import into a project's text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.tables.iolist;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
