from cohortcast.cli import main

main()
