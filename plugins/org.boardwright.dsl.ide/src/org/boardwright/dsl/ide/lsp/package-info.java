/** The editing services behind the Language Server Protocol. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.dsl.ide.lsp;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
