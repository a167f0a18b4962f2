import random

import pytest

from pager.trees.leftist import Element, Queue


@pytest.mark.parametrize("seed", range(10))
def test_queues_behave_like_plain_lists(seed):
    draw = random.Random(seed)
    queues, lists = [Queue() for _ in range(4)], [[] for _ in range(4)]
    for item in range(2000):
        i, j = draw.sample(range(4), 2)
        f, g = draw.randint(-9, 9), draw.randint(0, 9)
        match draw.choice(["insert", "insert", "qunion", "add", "maxf"]):
            case "insert":
                queues[i].insert(Element(item, f, g))
                lists[i].append((item, f, g))
            case "qunion":
                queues[i].qunion(queues[j])
                lists[i], lists[j] = lists[i] + lists[j], []
            case "add":
                queues[i].addf(f)
                queues[i].addg(g)
                lists[i] = [(x, a + f, b + g) for x, a, b in lists[i]]
            case "maxf" if lists[i]:
                x = queues[i].maxf()
                assert (x.F, -x.G) == max((a, -b) for _, a, b in lists[i])
                lists[i].remove((x.I, x.F, x.G))
