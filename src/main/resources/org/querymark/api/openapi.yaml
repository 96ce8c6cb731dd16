openapi: 3.1.0
info:
  title: Querymark
  version: "1"
  description: >-
    Assignments, submissions, results and grades. A token has the rights that its owner has in the pages. Whatever
    belongs to a course that the caller is not in answers 404. Fields may be added within this version.
servers:
  - url: /api/v1
security:
  - token: []

paths:
  /openapi.json:
    get:
      operationId: describe
      summary: This document
      security: []
      responses:
        "200": {description: The document, content: {application/json: {schema: {type: object}}}}
  /courses:
    get:
      operationId: listCourses
      summary: The caller's courses
      responses:
        "200": {description: Newest first, content: {application/json: {schema: {$ref: "#/components/schemas/Courses"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /courses/{course}/assignments:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: listAssignments
      summary: A course's assignments; drafts too for the staff
      responses:
        "200": {description: The assignments, content: {application/json: {schema: {$ref: "#/components/schemas/Assignments"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: importAssignment
      summary: Make a draft from a bundle (instructors)
      description: The body is a zip, or a YAML or JSON file whose scripts stand in it under `sql`.
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "201": {description: The draft, content: {application/json: {schema: {$ref: "#/components/schemas/Created"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /courses/{course}/roster:
    parameters: [{$ref: "#/components/parameters/course"}]
    post:
      operationId: importRoster
      summary: Enrol the students of a CSV or XLSX file (instructors)
      parameters:
        - {$ref: "#/components/parameters/dryRun"}
        - {name: skip, in: query, description: "The usernames of those who are not to be enrolled, such as teachers", schema: {type: array, items: {type: string}}}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: What changed or would change, content: {application/json: {schema: {$ref: "#/components/schemas/Roster"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /courses/{course}/grades:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: getCourseGrades
      summary: Each student's marks by assignment (staff)
      parameters: [{$ref: "#/components/parameters/format"}, {$ref: "#/components/parameters/onlySubmitted"}]
      responses:
        "200": {$ref: "#/components/responses/Grades"}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    get:
      operationId: getAssignment
      summary: An assignment with its questions and the caller's progress
      responses:
        "200": {$ref: "#/components/responses/Assignment"}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/state:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    put:
      operationId: setAssignmentState
      summary: Publish it, withdraw it, or release its marks (instructors)
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/StateRequest"}}}}
      responses:
        "200": {$ref: "#/components/responses/Assignment"}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/bundle:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    get:
      operationId: exportAssignment
      summary: The assignment as a bundle, with its model answers (staff)
      responses:
        "200": {description: A zip, content: {application/zip: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/answers:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    post:
      operationId: importAnswers
      summary: Import answers that were collected elsewhere (instructors)
      description: The body is a table (CSV, XLSX, HTML or JSON) or a zip of .sql files. The answers are graded in the background.
      parameters:
        - {$ref: "#/components/parameters/dryRun"}
        - {name: enrol, in: query, description: Enrol authors who are not in the course, schema: {type: boolean, default: false}}
        - {name: satElsewhere, in: query, description: "Close the assignment to the students' own submissions", schema: {type: boolean, default: false}}
        - {name: attempts, in: query, description: "Which of a student's attempts counts; merge takes the latest answer to each question", schema: {type: string, enum: [merge, first, last, best], default: merge}}
        - {name: map, in: query, description: "What a column, a file, a question or a student in the body is, as PART=MEANING", schema: {type: array, items: {type: string}}}
        - {name: name, in: query, description: "The file's name, for messages; it names the student of a single .sql file", schema: {type: string}}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: What was read and done, content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/submissions:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    get:
      operationId: listSubmissions
      summary: The students' submissions, in the order of their ids (staff)
      parameters:
        - {name: after, in: query, description: Start after this id, schema: {type: integer, default: 0}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200": {description: One page, content: {application/json: {schema: {$ref: "#/components/schemas/Submissions"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/grades:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    get:
      operationId: getAssignmentGrades
      summary: Each student's marks by question (staff)
      parameters: [{$ref: "#/components/parameters/format"}, {$ref: "#/components/parameters/onlySubmitted"}]
      responses:
        "200": {$ref: "#/components/responses/Grades"}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/rubric:
    parameters:
      - {$ref: "#/components/parameters/assignment"}
      - {name: question, in: query, description: "The id of one of its questions, for that question's rubric", schema: {type: integer}}
    get:
      operationId: getRubric
      summary: What the class got wrong, what that costs, and the assumptions that would help (staff)
      responses:
        "200": {$ref: "#/components/responses/Rubric"}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      operationId: changeRubric
      summary: Change deductions, rounding or the marking policy, and move every mark with them (instructors)
      description: For another policy the wrong answers are graded again, a few seconds' worth in each call. Repeat the call until `waiting` is 0.
      parameters: [{$ref: "#/components/parameters/dryRun"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RubricChange"}}}}
      responses:
        "200": {description: What changed or would change, content: {application/json: {schema: {$ref: "#/components/schemas/RubricEffect"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /assignments/{assignment}/rubric/assumptions:
    parameters: [{$ref: "#/components/parameters/assignment"}]
    post:
      operationId: adoptAssumptions
      summary: Add assumptions to its schema, and regrade every assignment on that schema (instructors)
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [assumptions], properties: {assumptions: {$ref: "#/components/schemas/Assumptions"}}}}}
      responses:
        "200": {$ref: "#/components/responses/Rubric"}
        default: {$ref: "#/components/responses/Problem"}
  /questions/{question}/submissions:
    parameters: [{name: question, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: listOwnSubmissions
      summary: The caller's latest attempts, newest first
      responses:
        "200": {description: The attempts, content: {application/json: {schema: {$ref: "#/components/schemas/Feedbacks"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: submit
      summary: Submit an answer
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SubmitRequest"}}}}
      responses:
        "201": {$ref: "#/components/responses/Feedback"}
        default: {$ref: "#/components/responses/Problem"}
  /submissions/{submission}:
    parameters: [{$ref: "#/components/parameters/submission"}]
    get:
      operationId: getOwnSubmission
      summary: One of the caller's own submissions
      responses:
        "200": {$ref: "#/components/responses/Feedback"}
        default: {$ref: "#/components/responses/Problem"}
  /submissions/{submission}/hints:
    parameters: [{$ref: "#/components/parameters/submission"}]
    post:
      operationId: revealHint
      summary: Reveal one more level of hints, if the assignment allows it
      responses:
        "200": {$ref: "#/components/responses/Feedback"}
        default: {$ref: "#/components/responses/Problem"}
  /submissions/{submission}/result:
    parameters: [{$ref: "#/components/parameters/submission"}]
    get:
      operationId: getResult
      summary: A submission's whole result (staff)
      responses:
        "200": {description: The result, content: {application/json: {schema: {$ref: "#/components/schemas/Result"}}}}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "A personal token, made and revoked at /tokens"}
  parameters:
    course: {name: course, in: path, required: true, schema: {type: integer}}
    assignment: {name: assignment, in: path, required: true, schema: {type: integer}}
    submission: {name: submission, in: path, required: true, schema: {type: integer}}
    dryRun: {name: dryRun, in: query, description: "Say what would happen, and change nothing", schema: {type: boolean, default: false}}
    format: {name: format, in: query, schema: {type: string, enum: [json, xlsx, csv, csv-semicolon, moodle, moodle-percent, canvas, blackboard, brightspace], default: json}}
    onlySubmitted: {name: onlySubmitted, in: query, description: Leave students who submitted nothing out of a file, schema: {type: boolean, default: false}}
  requestBodies:
    File: {required: true, description: "The file itself, at most 50 MB", content: {application/octet-stream: {}}}
  responses:
    Problem: {description: A refusal or a failure, content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    Assignment: {description: The assignment, content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}}
    Rubric: {description: The rubric, content: {application/json: {schema: {$ref: "#/components/schemas/Rubric"}}}}
    Feedback: {description: The submission, content: {application/json: {schema: {$ref: "#/components/schemas/Feedback"}}}}
    Grades:
      headers:
        Querymark-Note: {description: "One for each thing to know before an LMS imports the file, percent-encoded", schema: {type: string}}
      description: The marks, in the format that was asked for
      content:
        application/json: {schema: {$ref: "#/components/schemas/Gradebook"}}
        text/csv: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}

  schemas:
    Observations:
      type: array
      description: For statements, what each counterexample is about. Except with rows-left, its script runs after the answer.
      items:
        type: object
        properties:
          kind: {type: string, enum: [rows-left, trial, refusal, definition]}
          table: {type: string}
    Problem:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "The cause, in words for a person"}
    Verdict:
      type: [string, "null"]
      enum: [proved, passed, wrong, invalid, blank, undecided, null]
    Notes: {type: array, items: {type: string}, description: What was skipped or assumed}
    Courses:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Course"}}
        next: {type: "null"}
    Course:
      type: object
      properties:
        id: {type: integer}
        title: {type: string}
        timeZone: {type: string}
        role: {type: string, enum: [student, assistant, instructor]}
    Assignments:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Assignment"}}
        next: {type: "null"}
    Assignment:
      type: object
      description: Times and attempts are the caller's own, with any extension.
      properties:
        id: {type: integer}
        courseId: {type: integer}
        title: {type: string}
        description: {type: string, description: Markdown}
        mode: {type: string, enum: [learning, graded]}
        state: {type: [string, "null"], enum: [draft, published, released, null], description: Null for a student}
        phase: {type: string, enum: [upcoming, open, late, closed]}
        opensAt: {type: [string, "null"], format: date-time}
        dueAt: {type: [string, "null"], format: date-time}
        closesAt: {type: [string, "null"], format: date-time}
        attemptsAllowed: {type: [integer, "null"], description: At each question; null for no limit}
        counting: {type: string, enum: [last, best]}
        latePenalty: {type: number, description: Percent for each late day}
        marks: {type: [number, "null"], description: Null until the caller may see them}
        maxMarks: {type: number}
        questions: {type: array, items: {$ref: "#/components/schemas/Question"}, description: Empty until it opens}
    Question:
      type: object
      properties:
        id: {type: integer}
        label: {type: string, description: Its id in assignment and answer files}
        text: {type: string, description: Markdown}
        requirements:
          type: array
          items:
            type: object
            properties:
              text: {type: string}
              deduction: {type: number, description: Percent of the question's marks}
        maxMarks: {type: number}
        attempts: {type: integer}
        verdict: {$ref: "#/components/schemas/Verdict"}
        marks: {type: [number, "null"]}
    Created:
      type: object
      properties:
        id: {type: integer}
        notes: {$ref: "#/components/schemas/Notes"}
    StateRequest:
      type: object
      required: [state]
      properties:
        state: {type: string, enum: [draft, published, released]}
    Roster:
      type: object
      properties:
        added: {type: integer}
        updated: {type: integer}
        unchanged: {type: integer}
        notes: {$ref: "#/components/schemas/Notes"}
    Import:
      type: object
      properties:
        answers: {type: integer}
        strangers: {type: array, items: {type: string}, description: Authors who were not students of the course}
        leftOut: {type: integer, description: Answers and files that could not be read; the notes name them}
        damaged: {type: integer, description: Answers that look as if the LMS changed them; the notes name them}
        replaced: {type: integer, description: "Answers that take the place of an earlier import's"}
        imported:
          type: [object, "null"]
          description: Null in a dry run
          properties:
            stored: {type: integer}
            unchanged: {type: integer, description: Answers that were there already}
            ofStrangers: {type: integer, description: Answers that were left out with their authors}
            enrolled: {type: integer}
        notes: {$ref: "#/components/schemas/Notes"}
    SubmitRequest:
      type: object
      required: [sql]
      properties:
        sql: {type: string}
        evenIfInvalid: {type: boolean, default: false, description: "In graded mode, spend an attempt on an answer that does not run"}
    Feedbacks:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Feedback"}}
        next: {type: "null"}
    Feedback:
      type: object
      properties:
        id: {type: integer}
        questionId: {type: integer}
        attempt: {type: integer}
        sql: {type: string}
        submittedAt: {type: string, format: date-time}
        receipt: {type: string}
        daysLate: {type: integer}
        note: {type: [string, "null"], description: "Which query is graded, if there are several"}
        status: {type: string, enum: [pending, withheld, shown], description: "Ask again if pending; withheld lasts until marks are released"}
        result:
          type: [object, "null"]
          properties:
            verdict: {$ref: "#/components/schemas/Verdict"}
            marks: {type: number}
            marksBeforePenalty: {type: number}
            maxMarks: {type: number}
            counts: {type: boolean, description: Whether this attempt gives the mark}
            message: {type: [string, "null"], description: Why the answer is invalid}
            counterexamples: {type: array, items: {type: string}, description: Scripts that load into the empty schema}
            observations: {$ref: "#/components/schemas/Observations"}
            hints:
              type: array
              items:
                type: object
                description: One edit. The levels that are not revealed are null.
                properties:
                  where: {type: string}
                  what: {type: [string, "null"]}
                  how: {type: [string, "null"]}
                  deduction: {type: [number, "null"]}
            mistakes:
              type: array
              items:
                type: object
                description: One mistake, which may take several edits. What is not revealed is null.
                properties:
                  name: {type: [string, "null"]}
                  deduction: {type: [number, "null"]}
            rightExcept: {type: [string, "null"], description: "'Right, except when ...', if it fails in edge cases alone"}
            moreHints: {type: boolean}
            fixedSql: {type: [string, "null"]}
            comment: {type: [string, "null"], description: What the staff said when they set the marks}
    Submissions:
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Submission"}}
        next: {type: [string, "null"], description: The path of the next page}
    Submission:
      type: object
      properties:
        id: {type: integer}
        studentId: {type: integer}
        username: {type: string}
        questionId: {type: integer}
        question: {type: string, description: The question's label}
        attempt: {type: integer}
        sql: {type: string}
        submittedAt: {type: string, format: date-time}
        imported: {type: boolean}
        replaced: {type: boolean, description: "A later import has corrected it, so it does not count"}
        verdict: {$ref: "#/components/schemas/Verdict"}
        marksBeforePenalty: {type: [number, "null"]}
    Result:
      type: object
      properties:
        submission: {$ref: "#/components/schemas/Submission"}
        marks: {type: [number, "null"], description: After any override and late penalty}
        daysLate: {type: integer}
        counts: {type: boolean}
        grade: {$ref: "#/components/schemas/Grade"}
    Grade:
      type: [object, "null"]
      description: The grader's own result, as `grade --format jsonl` prints it; null until there is one.
      properties:
        student: {type: string}
        question: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        marks: {type: [number, "null"]}
        maxMarks: {type: number}
        passesSample: {type: [boolean, "null"]}
        counterexamples: {type: array, items: {type: string}}
        observations: {$ref: "#/components/schemas/Observations"}
        edits:
          type: array
          items:
            type: object
            properties:
              kind: {type: string, enum: [insert, remove, replace, move]}
              component: {type: string}
              cost: {type: number}
              text: {type: string}
              where: {type: string}
              what: {type: string}
              line: {type: [integer, "null"]}
              column: {type: [integer, "null"]}
              mistake: {type: [string, "null"], description: "The key of the mistake that it fixes; null in a grade that release 0.1.0 stored"}
              deduction: {type: number, description: The marks that it took off. A mistake of several edits is charged at the first}
        fixedSql: {type: [string, "null"]}
        message: {type: [string, "null"]}
        cluster: {type: string}
        note: {type: [string, "null"], description: "Which query was graded, if there are several"}
        rightExcept: {type: [string, "null"], description: "'Right, except when ...', if it fails in edge cases alone"}
    Rubric:
      type: object
      properties:
        marking: {type: string, enum: [rubric, edits]}
        roundTo: {type: number}
        deductions: {type: object, additionalProperties: {type: number}, description: "Those set here, in percent, by the key of a mistake or of a kind"}
        mistakes:
          type: array
          description: A question's mistakes, or every kind of mistake for an assignment; the commonest first
          items:
            type: object
            properties:
              mistake: {type: string}
              title: {type: string}
              answers: {type: integer, description: Among the attempts that count}
              deduction: {type: number, description: "Percent, before weights"}
              adjustable: {type: boolean}
              exampleId: {type: [integer, "null"], description: A submission that has it}
        suggestions:
          type: array
          items:
            type: object
            properties:
              text: {type: string}
              only: {type: integer, description: Answers that fail in this case alone}
              answers: {type: integer}
              assumptions: {$ref: "#/components/schemas/Assumptions"}
    Assumptions:
      type: array
      items:
        type: object
        properties:
          table: {type: string}
          kind: {type: string, enum: [unique, notNull, check]}
          body: {type: string, description: "Columns between commas, or a condition"}
    RubricChange:
      type: object
      description: What is left out stays as it is. Null goes back to the assignment's value, or the default.
      properties:
        marking: {type: [string, "null"], enum: [rubric, edits, null]}
        roundTo: {type: [number, "null"]}
        deductions: {type: object, additionalProperties: {type: [number, "null"], minimum: 0, maximum: 100}}
    RubricEffect:
      type: object
      properties:
        applied: {type: boolean}
        waiting: {type: integer, description: Answers that have yet to be graded under the other policy}
        moves:
          type: array
          items:
            type: object
            properties:
              studentId: {type: integer}
              student: {type: string}
              questionId: {type: integer}
              question: {type: string}
              before: {type: [number, "null"]}
              after: {type: [number, "null"]}
        overridden: {type: integer, description: "Marks that the staff set, which stay"}
    Gradebook:
      type: object
      properties:
        title: {type: string}
        maxMarks: {type: number}
        columns:
          type: array
          items:
            type: object
            properties:
              id: {type: integer}
              label: {type: string}
              maxMarks: {type: number}
        students:
          type: array
          items:
            type: object
            properties:
              id: {type: integer}
              username: {type: string}
              name: {type: string}
              email: {type: string}
              idNumber: {type: string}
              cells:
                type: array
                description: One for each column
                items:
                  type: object
                  properties:
                    marks: {type: [number, "null"], description: Null if nothing was submitted or nothing has marks yet}
                    pending: {type: boolean, description: Whether a submission is waiting for its grade}
              total: {type: [number, "null"]}
