/**
 * What students do, and what staff do when they preview an assignment. No operation here returns an entity: each
 * returns records that hold only what a student may see.
 */
package org.querymark.course.student;
