// Command empty does nothing, and so takes the least time that a Go program can.
package main

func main() {}
