-- a large count, in a subquery
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 150;
SELECT id FROM doctor d WHERE (SELECT count(*) FROM visit WHERE doctor = d.id) >= 151;

-- the top ten of each group, by counting
SELECT id FROM (SELECT id, rank() OVER (PARTITION BY doctor ORDER BY came) AS place FROM visit) v WHERE place <= 10;
SELECT id FROM visit v WHERE (SELECT count(*) FROM visit w WHERE w.doctor = v.doctor AND w.came < v.came) < 10;

-- a cast that is wide enough
SELECT id, minutes / 60.0 FROM visit;
SELECT id, minutes::numeric(12,2) / 60 FROM visit;

-- a square
SELECT id, power(minutes, 2) FROM visit;
SELECT id, minutes * minutes FROM visit;

-- a month, by its text
SELECT id FROM visit WHERE came >= '2022-02-01' AND came < '2022-03-01';
SELECT id FROM visit WHERE to_char(came, 'YYYY-MM') = '2022-02';

-- the clock, on either side
SELECT id FROM patient WHERE born > current_date - 28;
SELECT id FROM patient WHERE current_date - born < 28;

-- an element of an array
SELECT id FROM scan WHERE organs @> '{lung}';
SELECT id FROM scan WHERE 'lung' = ANY (organs);

-- ties of row_number, in a model answer that only PostgreSQL can run
SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY ward ORDER BY fee) AS nth FROM doctor) d WHERE nth <= 3 AND md5(id::text) <> '';
SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY ward ORDER BY fee, id DESC) AS nth FROM doctor) d WHERE nth <= 3;

-- queries that differ only once their counts are lowered
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 45;
SELECT doctor FROM visit GROUP BY doctor HAVING NOT count(*) <= 45;
