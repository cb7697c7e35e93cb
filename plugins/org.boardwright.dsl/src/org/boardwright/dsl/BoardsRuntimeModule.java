package org.boardwright.dsl;

/** Binds the language's services. */
public class BoardsRuntimeModule extends AbstractBoardsRuntimeModule {}
