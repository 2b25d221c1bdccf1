package io.gridbrace.internal.storage;

import java.util.Map;

/**
 * The list of a result's files, by which they are told from the user's own.
 *
 * @param files the SHA-256 of each, by name
 */
record Manifest(Receipt receipt, Map<String, String> files) {}
