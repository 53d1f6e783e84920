from trikernel.cli.app import main

main()
