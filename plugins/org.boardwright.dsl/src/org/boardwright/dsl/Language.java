package org.boardwright.dsl;

import com.google.inject.Injector;

/** The language's services, set up once when they are first needed. */
public final class Language {
    private static final Injector INJECTOR = new BoardsStandaloneSetup().createInjectorAndDoEMFRegistration();

    private Language() {}

    public static Injector injector() {
        return INJECTOR;
    }

    public static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }
}
