### Why a message was not sent. $step is a step of SMTP, such as “RCPT TO”, and $cause is in English.

delivery_refused = At { $step }, the mail server said: { $reply }
delivery_silent = At { $step }, the mail server did not answer in time.
delivery_hung_up = At { $step }, the mail server closed the connection.
delivery_garbled = At { $step }, the answer was not SMTP. Check the port, and whether it expects TLS from the start.
delivery_endless = At { $step }, the mail server’s answer was longer than { $limit } bytes.
delivery_network = At { $step }, the connection to the mail server failed: { $cause }
delivery_not_offered = The mail server does not offer { $extension }.
delivery_stopped = At { $step }, the service was stopped.
delivery_may_have_arrived = { $cause } The message may have arrived.
delivery_server_fault = The mail server is not taking any mail. A superadmin can see why on the users page.
delivery_server_refused = The mail server is not taking any mail ({ $code }). A superadmin can see why on the users page.
delivery_unsendable = The message cannot be sent: { $cause }
delivery_expired = It expired before it could be sent.
delivery_undecryptable = The message cannot be decrypted.
