package org.boardwright.dsl;

import com.google.inject.Injector;
import org.boardwright.model.elements.BoardsPackage;

/** Sets the language up without the Eclipse extension registry. */
public class BoardsStandaloneSetup extends BoardsStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // The grammar refers to the model by its URI, so the model must be registered first.
        BoardsPackage.eINSTANCE.eClass();
        return super.createInjectorAndDoEMFRegistration();
    }
}
