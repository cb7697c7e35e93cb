package org.boardwright.dsl.ide;

/** Binds the editing services. */
public class BoardsIdeModule extends AbstractBoardsIdeModule {}
