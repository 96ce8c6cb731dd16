package org.querymark.course.transfer;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.querymark.course.archive.Archives;
import org.querymark.course.roster.Courses;

/** A course's archive, as a file with a name. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ArchiveFiles {
    @Inject
    private Courses courses;

    @Inject
    private Archives archives;

    public Download export(long courseId) {
        return Download.zip(courses.get(courseId).getTitle() + " archive", "archive", archives.export(courseId));
    }
}
