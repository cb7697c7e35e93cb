package org.boardwright.cli.base;

/** A project without errors, with its boards and its {@code .boardwright} folder. */
public record ValidProject(Project project, Site site, ProjectStore store) {}
