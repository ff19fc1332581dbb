from dbsat.cli.main import main

main()
