-- Training input: a shop.
CREATE TABLE customer(id INTEGER PRIMARY KEY, name TEXT NOT NULL, city TEXT);
CREATE TABLE product(id INTEGER PRIMARY KEY, title TEXT UNIQUE, price REAL);
CREATE TABLE sale(id INTEGER PRIMARY KEY, customer INT, product INT, amount INT, day INT);
CREATE INDEX sale_customer ON sale(customer);
BEGIN;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000)
INSERT INTO customer SELECT i, printf('customer %05d', i * 7919 % 10007), 'city ' || (i % 37) FROM n;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 500)
INSERT INTO product SELECT i, 'product ' || (i * 31 % 503), (i % 90) * 1.25 FROM n;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 12000)
INSERT INTO sale SELECT i, i * 613 % 2000 + 1, i * 89 % 500 + 1, i % 7 + 1, i * 13 % 365 FROM n;
COMMIT;
CREATE INDEX sale_day ON sale(day, product);
SELECT city, count(*), sum(amount * price) FROM sale
  JOIN customer ON customer.id = sale.customer JOIN product ON product.id = sale.product
  GROUP BY city ORDER BY 3 DESC;
SELECT name, (SELECT max(day) FROM sale WHERE customer = c.id) FROM customer c
  WHERE name LIKE '%1%' ORDER BY name LIMIT 300;
SELECT DISTINCT product FROM sale WHERE day BETWEEN 40 AND 160 AND amount > 2;
SELECT upper(substr(title, 3, 8)), length(title), CASE WHEN price > 50 THEN 'dear' ELSE 'cheap' END
  FROM product WHERE id IN (SELECT product FROM sale WHERE amount = 3);
UPDATE sale SET amount = amount + 1, day = day + 1 WHERE id % 5 = 0;
DELETE FROM sale WHERE customer % 9 = 0;
SELECT c.id, avg(amount), min(day) FROM customer c LEFT JOIN sale ON sale.customer = c.id
  GROUP BY c.id HAVING count(*) < 7;
