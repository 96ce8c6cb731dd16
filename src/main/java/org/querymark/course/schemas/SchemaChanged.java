package org.querymark.course.schemas;

import org.querymark.course.account.Account;

/** Fired in the transaction that gives a schema other tables, rows or assumptions. */
public record SchemaChanged(CourseSchema schema, Account author) {}
