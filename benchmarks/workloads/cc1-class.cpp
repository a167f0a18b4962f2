template <class T> struct Box { T value; T twice() const { return value + value; } };
struct Shape { virtual ~Shape() {} virtual int sides() const = 0; };
struct Square : Shape { int sides() const override { return 4; } };
int count(const Shape &shape) { return shape.sides() + Box<int>{3}.twice(); }
int main() { return count(Square()); }
