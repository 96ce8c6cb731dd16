package org.querymark.course.schemas;

/** Fired before a schema is redefined. An observer that throws keeps it as it was. */
public record SchemaProposed(long schemaId, SchemaDefinition definition) {}
