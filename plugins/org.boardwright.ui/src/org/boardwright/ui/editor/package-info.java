/** The editor: a Form tab and a Source tab over one document. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
