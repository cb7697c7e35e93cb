package org.boardwright.benchmark;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.boardwright.dsl.AbstractBoardsRuntimeModule;
import org.boardwright.dsl.BoardsStandaloneSetupGenerated;
import org.boardwright.dsl.NoSerializer;
import org.boardwright.model.elements.BoardsPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;

/** The yardstick for start-up: Xtext validates one file with our generated parser and none of our own code. */
public final class BareXtext extends BoardsStandaloneSetupGenerated {
    static final class Module extends AbstractBoardsRuntimeModule {
        @Override
        public Class<? extends ISerializer> bindISerializer() {
            return NoSerializer.class;
        }
    }

    @Override
    public Injector createInjector() {
        return Guice.createInjector(new Module());
    }

    public static void main(String[] arguments) {
        BoardsPackage.eINSTANCE.eClass();
        Injector injector = new BareXtext().createInjectorAndDoEMFRegistration();
        Resource file = injector.getInstance(XtextResourceSet.class).getResource(URI.createFileURI(arguments[0]), true);
        var issues =
                injector.getInstance(IResourceValidator.class).validate(file, CheckMode.ALL, CancelIndicator.NullImpl);
        issues.forEach(System.err::println);
        System.exit(issues.isEmpty() ? 0 : 1);
    }
}
