<?xml version="1.0" encoding="UTF-8"?>
<!-- The tags that pages share. Each file begins with what it takes. -->
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <namespace>querymark</namespace>
  <tag><tag-name>arrivalButton</tag-name><source>tags/arrivalButton.xhtml</source></tag>
  <tag><tag-name>assignmentState</tag-name><source>tags/assignmentState.xhtml</source></tag>
  <tag><tag-name>beforeAfter</tag-name><source>tags/beforeAfter.xhtml</source></tag>
  <tag><tag-name>copy</tag-name><source>tags/copy.xhtml</source></tag>
  <tag><tag-name>counterexample</tag-name><source>tags/counterexample.xhtml</source></tag>
  <tag><tag-name>dataset</tag-name><source>tags/dataset.xhtml</source></tag>
  <tag><tag-name>deadline</tag-name><source>tags/deadline.xhtml</source></tag>
  <tag><tag-name>editorMarks</tag-name><source>tags/editorMarks.xhtml</source></tag>
  <tag><tag-name>edits</tag-name><source>tags/edits.xhtml</source></tag>
  <tag><tag-name>empty</tag-name><source>tags/empty.xhtml</source></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>fileNotes</tag-name><source>tags/fileNotes.xhtml</source></tag>
  <tag><tag-name>grade</tag-name><source>tags/grade.xhtml</source></tag>
  <tag><tag-name>gradeDownloads</tag-name><source>tags/gradeDownloads.xhtml</source></tag>
  <tag><tag-name>histogram</tag-name><source>tags/histogram.xhtml</source></tag>
  <tag><tag-name>markChanges</tag-name><source>tags/markChanges.xhtml</source></tag>
  <tag><tag-name>markdown</tag-name><source>tags/markdown.xhtml</source></tag>
  <tag><tag-name>modelAnswers</tag-name><source>tags/modelAnswers.xhtml</source></tag>
  <tag><tag-name>newPassword</tag-name><source>tags/newPassword.xhtml</source></tag>
  <tag><tag-name>observation</tag-name><source>tags/observation.xhtml</source></tag>
  <tag><tag-name>pager</tag-name><source>tags/pager.xhtml</source></tag>
  <tag><tag-name>previewNote</tag-name><source>tags/previewNote.xhtml</source></tag>
  <tag><tag-name>profileFields</tag-name><source>tags/profileFields.xhtml</source></tag>
  <tag><tag-name>reviewed</tag-name><source>tags/reviewed.xhtml</source></tag>
  <tag><tag-name>rows</tag-name><source>tags/rows.xhtml</source></tag>
  <tag><tag-name>schema</tag-name><source>tags/schema.xhtml</source></tag>
  <tag><tag-name>sentence</tag-name><source>tags/sentence.xhtml</source></tag>
  <tag><tag-name>sql</tag-name><source>tags/sql.xhtml</source></tag>
  <tag><tag-name>sqlEditor</tag-name><source>tags/sqlEditor.xhtml</source></tag>
  <tag><tag-name>time</tag-name><source>tags/time.xhtml</source></tag>
  <tag><tag-name>upload</tag-name><source>tags/upload.xhtml</source></tag>
  <tag><tag-name>verdict</tag-name><source>tags/verdict.xhtml</source></tag>
</facelet-taglib>
