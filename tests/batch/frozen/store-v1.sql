-- Format 1 of the store of results, as users have it. Never edit this file.
CREATE TABLE results (key BLOB PRIMARY KEY, used INTEGER NOT NULL, report BLOB NOT NULL);
CREATE INDEX results_by_use ON results (used);
CREATE TABLE files (path BLOB PRIMARY KEY, stamp TEXT NOT NULL, digest BLOB NOT NULL);
CREATE TABLE last_findings (path BLOB PRIMARY KEY, findings BLOB NOT NULL, result BLOB NOT NULL);
INSERT INTO results VALUES (CAST('key' AS BLOB), 20000, x'5286c24b6ea55d417265706f7274');
INSERT INTO files VALUES (CAST('a.dxf' AS BLOB), '1 2 3', CAST('digest' AS BLOB));
INSERT INTO last_findings VALUES (CAST('a.dxf' AS BLOB), x'fe29fff875425e2666696e64696e6773', CAST('result' AS BLOB));
PRAGMA user_version = 1;
