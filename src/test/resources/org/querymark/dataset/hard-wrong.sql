-- a count past a thousand
SELECT page FROM click GROUP BY page HAVING count(*) > 1200;
SELECT page FROM click GROUP BY page HAVING count(*) >= 1200;

-- no rows at all, where it takes many to get one
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) >= 400;
SELECT id FROM doctor WHERE false;

-- a count under a limit
SELECT d.name FROM doctor d JOIN visit v ON v.doctor = d.id GROUP BY d.id HAVING count(*) > 15 ORDER BY count(*) DESC, d.id LIMIT 8;
SELECT d.name FROM doctor d JOIN visit v ON v.doctor = d.id GROUP BY d.id HAVING count(*) > 15 ORDER BY count(*) DESC, d.id LIMIT 9;

-- a filter under a count
SELECT patient FROM visit WHERE kind = 'urgent' GROUP BY patient HAVING count(*) > 40;
SELECT patient FROM visit WHERE true GROUP BY patient HAVING count(*) > 40;

-- a boundary under a count
SELECT patient FROM visit WHERE minutes > 45 GROUP BY patient HAVING count(*) > 40;
SELECT patient FROM visit WHERE minutes >= 45 GROUP BY patient HAVING count(*) > 40;

-- repeats under a count
SELECT doctor FROM visit GROUP BY doctor HAVING count(DISTINCT patient) >= 50;
SELECT doctor FROM visit GROUP BY doctor HAVING count(patient) >= 50;

-- namesakes under a count
SELECT d.name FROM doctor d JOIN visit v ON v.doctor = d.id GROUP BY d.id HAVING count(*) > 60;
SELECT d.name FROM doctor d JOIN visit v ON v.doctor = d.id GROUP BY d.name HAVING count(*) > 60;

-- a count in a subquery
SELECT name FROM patient p WHERE (SELECT count(*) FROM visit v WHERE v.patient = p.id) >= 75;
SELECT name FROM patient p WHERE (SELECT count(*) FROM visit v WHERE v.patient = p.id) > 75;

-- a count in a WITH table
WITH busy AS (SELECT ward, count(*) AS n FROM doctor JOIN visit ON doctor = doctor.id GROUP BY ward) SELECT name FROM ward JOIN busy ON ward = code WHERE n BETWEEN 100 AND 200;
WITH busy AS (SELECT ward, count(*) AS n FROM doctor JOIN visit ON doctor = doctor.id GROUP BY ward) SELECT name FROM ward JOIN busy ON ward = code WHERE n BETWEEN 100 AND 199;

-- a count in a CASE over an outer join
SELECT d.id, CASE WHEN count(v.id) > 500 THEN 'full' ELSE 'free' END FROM doctor d LEFT JOIN visit v ON v.doctor = d.id GROUP BY d.id;
SELECT d.id, CASE WHEN count(v.id) > 501 THEN 'full' ELSE 'free' END FROM doctor d LEFT JOIN visit v ON v.doctor = d.id GROUP BY d.id;

-- a sum of ones
SELECT doctor FROM visit GROUP BY doctor HAVING sum(CASE WHEN paid THEN 1 ELSE 0 END) > 350;
SELECT doctor FROM visit GROUP BY doctor HAVING sum(CASE WHEN paid THEN 1 ELSE 0 END) >= 350;

-- a count of a filter that only PostgreSQL knows
SELECT town FROM patient WHERE initcap(name) = 'Uma' GROUP BY town HAVING count(*) > 320;
SELECT town FROM patient WHERE initcap(name) = 'Uma' GROUP BY town HAVING count(*) >= 320;

-- the second page
SELECT id FROM patient ORDER BY name, id LIMIT 50 OFFSET 50;
SELECT id FROM patient ORDER BY name, id LIMIT 51 OFFSET 50;

-- the top twelve of each group
SELECT id FROM (SELECT id, rank() OVER (PARTITION BY ward ORDER BY fee DESC) AS place FROM doctor) d WHERE place <= 12;
SELECT id FROM (SELECT id, rank() OVER ( ORDER BY fee DESC) AS place FROM doctor) d WHERE place <= 12;

-- the twentieth of each group
SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY patient ORDER BY came, id) AS nth FROM visit) v WHERE nth = 20;
SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY patient ORDER BY came, id) AS nth FROM visit) v WHERE nth >= 20;

-- every month of one year
SELECT patient FROM visit WHERE came >= '2021-01-01' AND came < '2022-01-01' GROUP BY patient HAVING count(DISTINCT extract(month FROM came)) = 12;
SELECT patient FROM visit WHERE came >= '2021-01-01' AND came < '2022-01-01' GROUP BY patient HAVING count(DISTINCT extract(month FROM came)) >= 11;

-- thirty different weeks
SELECT visitor FROM click GROUP BY visitor HAVING count(DISTINCT date_trunc('week', day)) > 30;
SELECT visitor FROM click GROUP BY visitor HAVING count(DISTINCT date_trunc('week', day)) >= 30;

-- a streak of days
SELECT DISTINCT visitor FROM (SELECT visitor, day - (dense_rank() OVER (PARTITION BY visitor ORDER BY day))::integer AS run, day FROM click) c GROUP BY visitor, run HAVING count(DISTINCT day) >= 14;
SELECT DISTINCT visitor FROM (SELECT visitor, day - (dense_rank() OVER (PARTITION BY visitor ORDER BY day))::integer AS run, day FROM click) c GROUP BY visitor, run HAVING count(DISTINCT day) >= 15;

-- a share
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) FILTER (WHERE kind = 'urgent') >= 0.95 * count(*);
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) FILTER (WHERE kind = 'urgent') > 0.95 * count(*);

-- a percentage
SELECT doctor FROM visit GROUP BY doctor HAVING 100.0 * sum(CASE WHEN paid THEN 1 ELSE 0 END) / count(*) > 85;
SELECT doctor FROM visit GROUP BY doctor HAVING 100.0 * sum(CASE WHEN paid THEN 1 ELSE 0 END) / count(*) >= 85;

-- the top hundredth
SELECT id FROM (SELECT id, cume_dist() OVER (ORDER BY fee DESC) AS part FROM doctor) d WHERE part <= 0.01;
SELECT id FROM (SELECT id, cume_dist() OVER (ORDER BY fee DESC) AS part FROM doctor) d WHERE part < 0.01;

-- a hundred tiles
SELECT id, ntile(100) OVER (ORDER BY id) FROM patient;
SELECT id, row_number() OVER (ORDER BY id) FROM patient;

-- a long moving sum
SELECT id, sum(fee) OVER (ORDER BY id ROWS 29 PRECEDING) FROM doctor;
SELECT id, sum(fee) OVER (ORDER BY id ROWS 30 PRECEDING) FROM doctor;

-- a median
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY minutes) FROM visit;
SELECT avg(minutes) FROM visit;

-- a walk of bounded depth
WITH RECURSIVE reach(place) AS (SELECT target FROM referral WHERE source = 7 UNION SELECT target FROM referral, reach WHERE source = place) SELECT place FROM reach;
WITH RECURSIVE reach(place, hops) AS (SELECT target, 1 FROM referral WHERE source = 7 UNION SELECT target, hops + 1 FROM referral, reach WHERE source = place AND hops < 12) SELECT DISTINCT place FROM reach;

-- a long text
SELECT id FROM visit WHERE length(note) <= 280;
SELECT id FROM visit WHERE length(note) < 280;

-- bytes for characters
SELECT id FROM visit WHERE char_length(note) > 8;
SELECT id FROM visit WHERE octet_length(note) > 8;

-- letters beyond ASCII
SELECT id FROM patient WHERE name ~ '^[[:alpha:]]+$';
SELECT id FROM patient WHERE name ~ '^[A-Za-z]+$';

-- a regular expression that is too wide
SELECT id FROM patient WHERE phone ~ '^0[0-9]{3}-[0-9]{4}$';
SELECT id FROM patient WHERE phone ~ '^0[0-9]{3}.[0-9]{4}$';

-- a sort by a beginning
SELECT name FROM patient ORDER BY name;
SELECT name FROM patient ORDER BY substr(name, 1, 6);

-- a word in the middle
SELECT id, initcap(name) FROM patient;
SELECT id, upper(left(name, 1)) || lower(substr(name, 2)) FROM patient;

-- a third decimal
SELECT id, round(dose, 5) FROM scan;
SELECT id, dose FROM scan;

-- a step between two bounds
SELECT id FROM scan WHERE ratio < 3;
SELECT id FROM scan WHERE ratio <= 2.9999;

-- a narrowing cast
SELECT id, minutes FROM visit;
SELECT id, minutes::smallint FROM visit;

-- a narrowing cast of a bigint
SELECT id, bytes / 2 FROM scan;
SELECT id, bytes::integer / 2 FROM scan;

-- a bound under a function
SELECT id FROM visit WHERE log(abs(minutes) + 1) >= 2;
SELECT id FROM visit WHERE log(abs(minutes) + 1) > 2;

-- a day of the year
SELECT id FROM patient WHERE to_char(born, 'DD.MM.') = '14.07.';
SELECT id FROM patient WHERE to_char(born, 'DD.MM.') = '14.08.';

-- a wrong column where only one day gives rows
SELECT name FROM patient WHERE to_char(born, 'DD Mon') = '17 Mar';
SELECT town FROM patient WHERE to_char(born, 'DD Mon') = '17 Mar';

-- the year of a week
SELECT id, extract(isoyear FROM born) FROM patient;
SELECT id, extract(year FROM born) FROM patient;

-- the last day of a month
SELECT id FROM patient WHERE extract(day FROM born + 1) = 1;
SELECT id FROM patient WHERE extract(day FROM born) >= 30;

-- the last second of a day
SELECT id FROM visit WHERE came::date = '2022-06-30';
SELECT id FROM visit WHERE came >= '2022-06-30' AND came <= '2022-06-30 23:59:59';

-- a clock of twelve hours
SELECT id FROM visit WHERE extract(hour FROM came) = 3;
SELECT id FROM visit WHERE to_char(came, 'HH12') = '03';

-- daylight saving
SELECT id, made AT TIME ZONE 'Europe/London' FROM scan;
SELECT id, made AT TIME ZONE 'UTC' FROM scan;

-- an age by the clock
SELECT id FROM patient WHERE born <= current_date - interval '18 years';
SELECT id FROM patient WHERE born < current_date - interval '18 years';

-- today
SELECT id FROM visit WHERE came::date = current_date;
SELECT doctor FROM visit WHERE came::date = current_date;

-- the days of an interval
SELECT id, extract(epoch FROM took) FROM scan;
SELECT id, extract(epoch FROM took::time) FROM scan;

-- the last element of an array
SELECT id FROM scan WHERE organs @> '{lung}';
SELECT id FROM scan WHERE 'lung' IN (organs[1], organs[2]);

-- an empty array
SELECT id, cardinality(organs) FROM scan;
SELECT id, array_length(organs, 1) FROM scan;

-- a key one level down
SELECT id FROM scan WHERE (result -> 'size' ->> 'mm')::numeric >= 25;
SELECT id FROM scan WHERE (result -> 'size' ->> 'mm')::numeric > 25;

-- a key that holds null
SELECT id FROM scan WHERE result ->> 'done' IS NULL;
SELECT id FROM scan WHERE result -> 'done' IS NULL;

-- a range without an end
SELECT id FROM scan WHERE ages @> 40;
SELECT id FROM scan WHERE lower(ages) <= 40 AND upper(ages) > 40;

-- ranges that only touch
SELECT a.id, b.id FROM scan a JOIN scan b ON a.id < b.id AND a.bed && b.bed;
SELECT a.id, b.id FROM scan a JOIN scan b ON a.id < b.id AND (a.bed && b.bed OR a.bed -|- b.bed);

-- a network
SELECT id FROM scan WHERE host <<= '172.16.0.0/12';
SELECT id FROM scan WHERE host <<= '172.16.0.0/16';

-- a record that is partly NULL
SELECT id FROM scan WHERE pressure IS NULL;
SELECT id FROM scan WHERE (pressure).low IS NULL;

-- a type that ignores case
SELECT login FROM patient GROUP BY login HAVING count(*) = 1;
SELECT login::text FROM patient GROUP BY login::text HAVING count(*) = 1;

-- a generated column
SELECT id FROM pack WHERE total < 840;
SELECT id FROM pack WHERE total <= 840;

-- an inheritor
SELECT sum(seats) FROM room;
SELECT sum(seats) FROM ONLY room;

-- a constant in a function
SELECT id, rebate(fee) FROM doctor;
SELECT id, fee FROM doctor;

-- two texts that run together
SELECT count(DISTINCT (name, town)) FROM patient WHERE town IS NOT NULL;
SELECT count(DISTINCT name || ', ' || town) FROM patient;

-- two numbers that run together
SELECT count(*) FROM (SELECT DISTINCT source, target FROM referral) r;
SELECT count(DISTINCT concat(source, target)) FROM referral;

-- a list of spellings
SELECT id FROM patient WHERE upper(town) = 'HULL';
SELECT id FROM patient WHERE town IN ('hull', 'Hull', 'HULL');

-- a half in floating point
SELECT id, ratio::integer FROM scan;
SELECT id, round(ratio::numeric) FROM scan;

-- a constant in another zone
SELECT id FROM scan WHERE made >= '2022-05-01 08:00';
SELECT id FROM scan WHERE made >= '2022-05-01 08:00+01';

-- a bound on a deviation
SELECT doctor FROM visit GROUP BY doctor HAVING stddev(minutes) > 40;
SELECT doctor FROM visit GROUP BY doctor HAVING stddev(minutes) >= 40;

-- a count beside a sum
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) >= 45 AND sum(minutes) > 9000;
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 45 AND sum(minutes) > 9000;

-- a sum beside a count
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) >= 45 AND sum(minutes) > 9000;
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) >= 45 AND sum(minutes) >= 9000;

-- a count against a column
SELECT code FROM ward WHERE floor > 70 AND (SELECT count(*) FROM doctor WHERE ward = code) > floor;
SELECT code FROM ward WHERE floor > 70 AND (SELECT count(*) FROM doctor WHERE ward = code) >= floor;

-- a count of groups that pass a count
SELECT ward FROM doctor WHERE id IN (SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 12) GROUP BY ward HAVING count(*) >= 6;
SELECT ward FROM doctor WHERE id IN (SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 12) GROUP BY ward HAVING count(*) > 6;

-- a tie far down a list
SELECT id FROM (SELECT id, row_number() OVER (ORDER BY fee, id) AS nth FROM doctor) d WHERE nth BETWEEN 61 AND 70;
SELECT id FROM (SELECT id, rank() OVER (ORDER BY fee) AS nth FROM doctor) d WHERE nth BETWEEN 61 AND 70;

-- a count of rows whose key needs new parents
SELECT doctor FROM booking GROUP BY doctor HAVING count(*) > 80;
SELECT doctor FROM booking GROUP BY doctor HAVING count(*) >= 80;

-- a sum for an average, behind a count
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 70 ORDER BY avg(minutes), doctor LIMIT 2;
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 70 ORDER BY sum(minutes), doctor LIMIT 2;

-- the last day of a year, behind a count
SELECT patient FROM visit WHERE extract(year FROM came) = 2021 GROUP BY patient HAVING count(*) > 50;
SELECT patient FROM visit WHERE came BETWEEN '2021-01-01' AND '2021-12-31' GROUP BY patient HAVING count(*) > 50;

-- a computed bound behind a count
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 50 AND max(minutes) - min(minutes) > 777;
SELECT doctor FROM visit GROUP BY doctor HAVING count(*) > 50 AND max(minutes) - min(minutes) >= 777;

-- a window that looks far back
SELECT id, lag(fee, 48) OVER (ORDER BY id) FROM doctor;
SELECT id, lag(fee, 49) OVER (ORDER BY id) FROM doctor;

-- groups by the moment, not the day
SELECT doctor, came::date, count(*) FROM visit GROUP BY doctor, came::date;
SELECT doctor, came::date, count(*) FROM visit GROUP BY doctor, came;

-- groups by the text, not its beginning
SELECT left(phone, 4), count(*) FROM patient GROUP BY 1;
SELECT left(phone, 4), count(*) FROM patient GROUP BY phone;

-- groups by the text, not its end
SELECT town, right(phone, 3), count(*) FROM patient GROUP BY 1, 2;
SELECT town, right(phone, 3), count(*) FROM patient GROUP BY town, phone;
