struct point { int x, y; };
int far(const struct point *points, int n) {
  int count = 0;
  for (int i = 0; i < n; i++) count += points[i].x > 9;
  return count;
}
