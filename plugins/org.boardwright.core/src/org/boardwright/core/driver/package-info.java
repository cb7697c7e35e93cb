/** What a board family's plug-in provides. It describes its settings as data; the engine does the rest. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.core.driver;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
