/** Read, plan, back up, write, read back, record: one piece of code for every family. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.boardwright.core.download;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
