package org.boardwright.core.driver;

import java.util.List;

public record Table(String title, List<String> columns, List<List<String>> rows) {}
