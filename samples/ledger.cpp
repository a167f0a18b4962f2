// Exceptions, virtual calls, templates and destructors: a ledger that refuses some entries.
#include <cstdio>

namespace bank {

struct Refusal {
  const char *reason;
  long amount;
};

struct Account {
  long balance = 0;
  virtual ~Account() = default;
  virtual long floor() const { return 0; }

  [[gnu::noinline]] void add(long amount) {
    if (balance + amount < floor()) throw Refusal{"overdrawn", amount};
    balance += amount;
  }
};

struct Credit : Account {
  long floor() const override { return -500; }
};

// Takes its entry back unless it is committed.
class Entry {
  Account &account;
  long amount;

public:
  Entry(Account &account, long amount) : account(account), amount(amount) { account.add(amount); }
  ~Entry() { account.balance -= amount; }
  void commit() { amount = 0; }
};

template <long Limit> [[gnu::noinline]] void transfer(Account &from, Account &to, long amount) {
  Entry credit(to, amount);
  if (amount > Limit) throw Refusal{"above the limit", amount};
  Entry debit(from, -amount);
  credit.commit();
  debit.commit();
}

} // namespace bank

int main() {
  bank::Account savings, cash;
  bank::Credit card;
  bank::Account *accounts[] = {&savings, &cash, &card};
  savings.add(2000);
  long refused = 0;
  for (unsigned day = 1, dice = 1; day <= 1000; day++) {
    dice = dice * 1103515245 + 12345;
    bank::Account &from = *accounts[(dice >> 8) % 3], &to = *accounts[(dice >> 16) % 3];
    try {
      if (day % 7) bank::transfer<290>(from, to, (dice >> 20) % 300);
      else bank::transfer<900>(from, to, (dice >> 20) % 1000);
    } catch (const bank::Refusal &refusal) {
      if (refused++ < 3) std::printf("day %u: %ld is %s\n", day, refusal.amount, refusal.reason);
    }
  }
  std::printf("%ld %ld %ld, %ld refused\n", savings.balance, cash.balance, card.balance, refused);
}
