from templates.scanner import Scanner


def main() -> None:
    scanner = Scanner()
    numbers = scanner.integers(2 * scanner.integer())
    total = 0
    for i in range(0, len(numbers), 2):
        total += numbers[i] ^ numbers[i + 1]
    print(total)


main()
