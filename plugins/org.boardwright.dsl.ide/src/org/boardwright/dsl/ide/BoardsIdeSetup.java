package org.boardwright.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.boardwright.dsl.BoardsRuntimeModule;
import org.boardwright.dsl.BoardsStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Sets the language up with its editing services. */
public class BoardsIdeSetup extends BoardsStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new BoardsRuntimeModule(), new BoardsIdeModule()));
    }
}
